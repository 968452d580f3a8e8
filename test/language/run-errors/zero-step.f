      DO 10 I=1,2,K
   10 CONTINUE
      END
C! 1:19 warning: K is never given a value
C! 1:19 error: the step of this DO is zero
