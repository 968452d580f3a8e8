      use plots
      real, allocatable :: work(:,:)
      end
C! 2:7 error: this declaration is Fortran 90, which is not accepted | ghostf runs FORTRAN II, IV and 77
