C     The levels on an OVERLAY card are octal.
      OVERLAY(JOB,0,0)
      PROGRAM ROOT(OUTPUT,TAPE6=OUTPUT)
      COMMON N
      CALL OVERLAY(3HJOB,8,0)
      CALL OVERLAY(3LJOB,1,0,6HRECALL)
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
      OVERLAY(JOB,1,0)
      PROGRAM ONE
      COMMON N
      N=10*N+1
      CALL OVERLAY(3HJOB,1,1)
      END
      OVERLAY(1,1)
      PROGRAM BELOW
      COMMON N
      N=10*N+2
      END
      OVERLAY(JOB,10,0)
      PROGRAM EIGHT
      COMMON N
      N=8
      END
C> 812
C? gfortran lacks overlays.
