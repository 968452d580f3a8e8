      BYTE B
      VIRTUAL K(2)
      B=65
      K(2)=B+1
      WRITE(6,901) K(2)
  901 FORMAT(1X,I3)
      END
C>  66
C? gfortran lacks VIRTUAL.
