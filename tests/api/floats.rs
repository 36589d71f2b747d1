//! The functions in single precision against the doubles. `cpp_tests/all_floats.cpp` has every float.

use crate::{assert_close, on_each_instruction_set};

#[test]
fn they_are_the_doubles_to_a_floats_last_place_alone_and_in_arrays() {
    let input: Vec<f32> =
        (0..3000u16).map(|i| -9.0 + 1e-3 * f32::from(i) * (1.0 + 0.3 * f32::from(i))).collect();
    type Forms = (fn(f64) -> f64, fn(f32) -> f32, fn(&[f32], &mut [f32]));
    let all: [Forms; 4] = [
        (landau::density, landau::densityf, landau::densityf_array),
        (landau::cdf, landau::cdff, landau::cdff_array),
        (landau::moment1, landau::moment1f, landau::moment1f_array),
        (landau::moment2, landau::moment2f, landau::moment2f_array),
    ];
    for (double, single, array) in all {
        let expected: Vec<f32> = input.iter().map(|&x| single(x)).collect();
        for (&x, &y) in input.iter().zip(&expected) {
            assert_close!(y.into(), double(x.into()), 2.0 * f64::from(f32::EPSILON), scale = f32::MIN_POSITIVE.into(); "{x}");
        }
        let outputs = on_each_instruction_set(|| {
            let mut output = vec![0.0; input.len()];
            array(&input, &mut output);
            output
        });
        assert!(outputs.iter().all(|output| *output == expected));
    }
}
