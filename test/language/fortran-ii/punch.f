      PUNCH 10, 42
   10 FORMAT(I4)
      END
C- unit-7.txt:  42
C? gfortran lacks PUNCH.
