      DATA K,L/6HABCDEF,1HG/
      WRITE(6,901) K,L
  901 FORMAT(1X,A4,A1)
      END
C! 1:16 warning: this text is longer than K holds...--machine
C= machine ibm360
C> ABCDG
