      WRITE(6,10) 3
   10 FORMAT(* IT'S (N) =*I2,*, SO*)
      END
C> IT'S (N) = 3, SO
C? gfortran lacks text between asterisks.
