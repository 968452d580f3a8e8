      X=1.E-50
      K=5HABCDE
      L=Z'123456789'
      WRITE(6,1) X,K
    1 FORMAT(1X,F3.1,A4)
      END
C> 0.0ABCD
C= machine unix
C! 1:9 warning: this number is too small for the unix
C! 2:9 warning: only the first 4 characters
C! 3:9 warning: this constant has more bits than the 32
C? gfortran refuses it.
