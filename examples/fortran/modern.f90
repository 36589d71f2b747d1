! Elemental functions in both precisions, and a simulation of energy loss with the array routines.
program modern
  use, intrinsic :: iso_fortran_env, only: real64
  use landau
  implicit none
  type(landau_particle), parameter :: muon = landau_particle(mass_mev=105.6583755_real64, charge=-1, momentum_mev=1e4)
  type(landau_energy_loss_result) :: loss
  real(real64), allocatable :: uniforms(:), losses(:)

  print '(a, 3f12.8)', 'density in real32:', landau_density([0.5, 1.5, 10.0])
  print '(a, f20.16)', 'median in real64: ', landau_quantile(0.5_real64)

  if (landau_energy_loss(landau_material_silicon(), 0.17_real64, muon, loss) /= LANDAU_OK) error stop 'no Landau here'
  allocate (uniforms(100000), losses(100000))
  call random_number(uniforms)
  call landau_truncated_draw_array(loss%distribution, uniforms, losses)
  print '(a, f7.4)', 'peak in MeV:', loss%peak_mev
  print '(a, f7.4)', 'share of losses below it:', count(losses < loss%peak_mev) / real(size(losses))
end program
