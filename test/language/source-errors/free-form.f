program demo
  real :: x
  x = 1
end program
C! 1:1 error: this is free-form source
