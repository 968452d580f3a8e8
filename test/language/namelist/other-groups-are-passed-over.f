      NAMELIST /A/ N /B/ M
      READ(5,B)
      WRITE(6,901) N,M
  901 FORMAT(1X,2I2)
      END
C< &A N=1 &END
C< &B M=2 &END
C>  0 2
