      CALL S(F)
      END
      SUBROUTINE S(F)
      X=F(1.0)
      END
C! 4:9 error: the argument that is called here is not a routine...EXTERNAL
