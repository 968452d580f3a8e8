      CALL ZZTOP
      CALL QQQQ
      END
C! 1:12 error: there is no routine named ZZTOP
C! 2:12 error: there is no routine named QQQQ
C! -:- note: ...QQQQ, ZZTOP
C= missing error
