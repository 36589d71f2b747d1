//! CERNLIB's packages G115 and G116, with gfortran's ABI.
//!
//! Like a COMMON block, each package keeps one distribution for the whole process. Many threads may read it, but
//! none while another sets it. MODE is ignored.
//!
//! A simulation calls VAVSET and VAVRND at every step, and a likelihood calls VAVSET and VAVDEN for every hit. Neither needs
//! a set-up, so G115 prepares its distribution only after many calls. Until the first VAVDEN or VAVDIS, VAVRND is VAVRAN.

use super::cernlib::{argument, single};
use crate::models::Straggling;
use crate::models::vavilov::{vavilov_cdf, vavilov_density, vavilov_draw};
use core::cell::UnsafeCell;
use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use libc::{c_float, c_int};

/// VVISET's range leaves out this probability on either side.
const BEYOND_THE_RANGE: f64 = 1e-6;
/// So many values without a set-up take about as long as the quickest set-up.
const FEW: u8 = 16;

struct Common {
    /// κ and β².
    arguments: UnsafeCell<[f64; 2]>,
    stage: AtomicU8,
    /// The values that were asked for since those were set, up to [`FEW`].
    calls: AtomicU8,
    /// XL and XU, which only G116 has.
    range: UnsafeCell<[f32; 2]>,
    prepared: UnsafeCell<Straggling>,
}

/// How far `prepared` has followed the arguments.
const CURRENT: u8 = 0;
const STALE: u8 = 1;
const IN_THE_MAKING: u8 = 2;

// SAFETY: callers keep to the rule above, and only the thread that sets IN_THE_MAKING writes.
unsafe impl Sync for Common {}

static G115: Common = Common::empty();
static G116: Common = Common::empty();

impl Common {
    const fn empty() -> Self {
        Self {
            arguments: UnsafeCell::new([0.0; 2]),
            stage: AtomicU8::new(CURRENT),
            calls: AtomicU8::new(0),
            range: UnsafeCell::new([0.0; 2]),
            prepared: UnsafeCell::new(Straggling::EMPTY),
        }
    }

    unsafe fn set(&self, kappa: *const c_float, beta2: *const c_float) {
        unsafe { *self.arguments.get() = [argument(kappa), argument(beta2)] };
        self.calls.store(0, Relaxed);
        self.stage.store(STALE, Relaxed);
    }

    #[cold]
    #[inline(never)]
    unsafe fn prepare(&self) {
        if self.stage.compare_exchange(STALE, IN_THE_MAKING, Acquire, Relaxed).is_ok() {
            let [kappa, beta2] = unsafe { *self.arguments.get() };
            // After a failure the object gives NaN, which is the only way that these names have to say so.
            let _ = unsafe { (*self.prepared.get()).set_vavilov(kappa, beta2) };
            self.stage.store(CURRENT, Release);
        }
        while self.stage.load(Acquire) != CURRENT {
            core::hint::spin_loop();
        }
    }

    #[inline(always)]
    unsafe fn value(&self, f: impl Fn(&Straggling, f64) -> f64, x: *const c_float) -> c_float {
        if self.stage.load(Acquire) != CURRENT {
            unsafe { self.prepare() };
        }
        let prepared = unsafe { &*self.prepared.get() };
        if prepared.is_ready() { unsafe { single(|x| f(prepared, x), x) } } else { f32::NAN }
    }

    /// The first few values are `direct` ones. A count that two threads lose does no harm.
    #[inline(always)]
    unsafe fn soon(
        &self,
        direct: fn(f64, f64, f64) -> f64,
        f: impl Fn(&Straggling, f64) -> f64,
        x: *const c_float,
    ) -> c_float {
        let calls = self.calls.load(Relaxed);
        if calls >= FEW {
            return unsafe { self.value(f, x) };
        }
        self.calls.store(calls + 1, Relaxed);
        let [kappa, beta2] = unsafe { *self.arguments.get() };
        unsafe { single(|x| direct(x, kappa, beta2), x) }
    }

    /// As CERNLIB's write-up has it, the value is 0 below the range and `above` beyond it.
    #[inline(always)]
    unsafe fn within_range(
        &self,
        f: impl Fn(&Straggling, f64) -> f64,
        above: f64,
        x: *const c_float,
    ) -> c_float {
        let [lo, hi] = unsafe { *self.range.get() }.map(f64::from);
        unsafe {
            self.value(
                |s, x| {
                    if x < lo {
                        0.0
                    } else if x > hi {
                        above
                    } else {
                        f(s, x)
                    }
                },
                x,
            )
        }
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vavset_(kappa: *const c_float, beta2: *const c_float, _mode: *const c_int) {
    unsafe { G115.set(kappa, beta2) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vavden_(x: *const c_float) -> c_float {
    unsafe { G115.soon(vavilov_density, Straggling::density, x) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vavdis_(x: *const c_float) -> c_float {
    unsafe { G115.soon(vavilov_cdf, Straggling::cdf, x) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vavrnd_(uniform: *const c_float) -> c_float {
    if G115.calls.load(Relaxed) > 0 {
        return unsafe { G115.value(Straggling::draw, uniform) };
    }
    let [kappa, beta2] = unsafe { *G115.arguments.get() };
    unsafe { single(|uniform| vavilov_draw(kappa, beta2, uniform), uniform) }
}

/// It leaves the package's state alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vavran_(
    kappa: *const c_float,
    beta2: *const c_float,
    uniform: *const c_float,
) -> c_float {
    unsafe { single(|uniform| vavilov_draw(argument(kappa), argument(beta2), uniform), uniform) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vviset_(
    kappa: *const c_float,
    beta2: *const c_float,
    _mode: *const c_int,
    lo: *mut c_float,
    hi: *mut c_float,
) {
    unsafe {
        G116.set(kappa, beta2);
        let range = [
            G116.value(|s, _| s.quantile(BEYOND_THE_RANGE), &0.0),
            G116.value(|s, _| s.isf(BEYOND_THE_RANGE), &0.0),
        ];
        *G116.range.get() = range;
        super::store(lo, range[0]);
        super::store(hi, range[1]);
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vviden_(x: *const c_float) -> c_float {
    unsafe { G116.within_range(Straggling::density, 0.0, x) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vvidis_(x: *const c_float) -> c_float {
    unsafe { G116.within_range(Straggling::cdf, 1.0, x) }
}
