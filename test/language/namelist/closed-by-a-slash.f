      NAMELIST /IN/ N
      READ(5,IN)
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C< &in n=4 /
C>  4
