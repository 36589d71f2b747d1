// ROOT's own tutorial, compiled with the same optimisation as the rest.
#include <langaus.C>
