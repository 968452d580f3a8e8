      DIMENSION K(2)
      NAMELIST /OUT/ K,N
      DATA K,N/1,2,-3/
      WRITE(6,OUT)
      END
C> &OUT
C> K= 1, 2,
C> N= -3,
C> &END
C? gfortran lays the group out in its own way.
