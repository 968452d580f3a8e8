      CALL HRDCPY(0)
      CALL TYPECS(7HHELLO,5)
      CALL GREND
      END
C! 2:12 warning: TYPECS takes 2 arguments, not 1 ... | check the H count: 7H takes "HELLO,5"
C? gfortran has no GHOST.
