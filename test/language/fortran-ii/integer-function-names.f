      WRITE(6,901) XABSF(-3),XINTF(2.7),XFIXF(4.2),XMODF(7,4),XSIGNF(2,-
     11),XDIMF(5,1)
  901 FORMAT(1X,6I3)
      END
C>   3  2  4  3 -2  4
C? gfortran lacks FORTRAN II.
