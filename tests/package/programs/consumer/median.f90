program median
  use landau
  implicit none
  print '(f20.17)', landau_quantile(0.5d0)
end program
