// Prints Tables 1 to 4 of Marucho, Garcia Canal and Fanchiotti anew, beside the values that they printed.
// Usage: paper_tables examples/paper_tables.csv
#include <landau.h>
#include <stdio.h>

static void print_row(int32_t function, double x, double printed) {
    const double tolerances[] = {1e-12, 1e-9, 1e-6};
    landau_series_result sum;
    landau_series(function, x, 1e-16, &sum);
    printf("%6g %23.15e %8.0e %23.15e %10.1e", x, sum.value, sum.error, printed, sum.value - printed);
    for (int i = 0; i < 3; ++i) {
        if (landau_series(function, x, tolerances[i], &sum) == LANDAU_OK) {
            printf(" %4d", (int)sum.terms);
        } else {
            printf(" %4s", "-");
        }
    }
    printf("\n");
}

int main(int argc, char **argv) {
    const char *names[] = {"density", "cdf", "moment1", "moment2"};
    double rows[20][5];
    FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
    int complete = file && fscanf(file, "%*s") != EOF;
    for (int i = 0; complete && i < 20; ++i) {
        double *row = rows[i];
        complete = fscanf(file, "%lf,%lf,%lf,%lf,%lf", row, row + 1, row + 2, row + 3, row + 4) == 5;
    }
    if (file) fclose(file);
    if (!complete) {
        fprintf(stderr, "Usage: paper_tables examples/paper_tables.csv\n");
        return 1;
    }

    printf("The last columns are the terms for 12, 9 and 6 digits; a dash where the series cannot vouch for "
           "them.\n");
    for (int32_t function = LANDAU_DENSITY; function <= LANDAU_MOMENT2; ++function) {
        printf("\nTable %d: %s\n%6s %23s %8s %23s %10s %4d %4d %4d\n", (int)function + 1, names[function],
               "x", "series", "error", "paper", "difference", 12, 9, 6);
        for (int i = 0; i < 20; ++i) print_row(function, rows[i][0], rows[i][function + 1]);
    }
    return 0;
}
