      DIMENSION T(3)
      NAMELIST /IN/ T,K
      READ(5,IN)
      WRITE(6,901) T,K
  901 FORMAT(1X,4A4)
      END
C= machine ibm360
C< &IN T='FIRST TRIAL', K=3HA,B &END
C> FIRST TRIAL A,B
C? gfortran reads text only into CHARACTER.
