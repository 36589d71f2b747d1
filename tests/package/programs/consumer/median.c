#include <landau.h>
#include <stdio.h>

int main(void) { return printf("%.17g\n", landau_quantile(0.5)) < 0; }
