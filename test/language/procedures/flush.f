      WRITE(6,1)
      CALL FLUSH(6)
    1 FORMAT(5H SENT)
      END
C> SENT
