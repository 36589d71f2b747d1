// The least that a call into a shared library can cost.
extern "C" double empty(double x) { return x; }
