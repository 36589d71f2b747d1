/* A program written for CERNLIB, with its own declarations. It needs only -llandau. */
#include <stdio.h>

extern float denlan_(const float *), dislan_(const float *), dstlan_(const float *), diflan_(const float *);
extern float xm1lan_(const float *), xm2lan_(const float *), ranlan_(const float *);

int main(void) {
    const float x = 1.5f, p = 0.5f;
    printf("%.8f %.8f %.8f %.8f %.8f %.8f %.8f\n", denlan_(&x), dislan_(&x), dstlan_(&x), diflan_(&x),
           xm1lan_(&x), xm2lan_(&x), ranlan_(&p));
    return 0;
}
