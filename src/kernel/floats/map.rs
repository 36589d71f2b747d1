//! A function at every float of an array.

use super::{FloatFunction, Floats, evaluate_float, in_bulk, locate, narrow};
use crate::kernel::{Arrays, Job, Lanes, WIDEST, map, run_narrow};
use core::marker::PhantomData;
use core::mem::MaybeUninit;

/// So many vectors are located before any is evaluated. Each pass is short enough for the CPU to overlap several.
const BLOCK: usize = 32;

/// # Safety
/// `input` can be read and `output` written for `len` floats of any alignment. They are the same array, or apart.
#[inline(always)]
pub unsafe fn map_floats<F: FloatFunction>(input: *const f32, output: *mut f32, len: usize) {
    run_narrow(Many::<F>(len, PhantomData), input, output);
}

/// It holds the length.
struct Many<F>(usize, PhantomData<F>);

impl<F: FloatFunction> Job<*const f32, *mut f32> for Many<F> {
    type Output = ();

    #[inline(always)]
    fn run<V: Lanes>(self, input: *const f32, output: *mut f32) {
        let (len, count, mut done) = (self.0, V::Floats::COUNT, 0);
        let mut block = [MaybeUninit::uninit(); BLOCK];
        while done < len {
            // SAFETY: only `map_floats` makes this job. No index reaches `len`, and the second pass reads what the first wrote.
            unsafe {
                let (most, mut located) = (((len - done) / count).min(BLOCK), 0);
                while located < most
                    && let Some(offsets) =
                        locate::<F, V::Floats>(Floats::read(input.add(done + located * count)))
                {
                    block[located].write(offsets);
                    located += 1;
                }
                for offsets in &block[..located] {
                    in_bulk::<F, V::Floats>(Floats::read(input.add(done)), offsets.assume_init_ref())
                        .write(output.add(done));
                    done += count;
                }
                if located < BLOCK {
                    let few = (len - done).min(WIDEST);
                    mixed::<F>(input.add(done), output.add(done), few);
                    done += few;
                }
            }
        }
    }
}

/// At most a vector of arguments, which may lie outside the bulk. If all do, they go through the array of doubles.
#[inline(never)]
unsafe fn mixed<F: FloatFunction>(input: *const f32, output: *mut f32, len: usize) {
    unsafe {
        if len == WIDEST && (0..len).all(|i| locate::<F, f32>(f32::read(input.add(i))).is_none()) {
            let mut values = input.cast::<[f32; WIDEST]>().read_unaligned().map(f64::from);
            map(F::default(), Arrays::in_place(&mut values));
            return output.cast::<[f32; WIDEST]>().write_unaligned(values.map(narrow));
        }
        (0..len).for_each(|i| evaluate_float::<F>(f32::read(input.add(i))).write(output.add(i)));
    }
}
