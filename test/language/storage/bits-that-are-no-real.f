      EQUIVALENCE (X,I),(Y,J),(BLANK,IBLANK)
      DATA I/1069547520/,IBLANK/Z40404040/
      Y=X
      Z=BLANK
      WRITE(6,1) I,J,Z
    1 FORMAT(1X,2I11,A4,1H.)
      END
C= machine ibm360
C>  1069547520 1069547520    .
C? gfortran has neither EBCDIC nor this form of constant.
