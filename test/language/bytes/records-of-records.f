      STRUCTURE /POINT/
      INTEGER*2 N/7/,T
      REAL X(2)
      END STRUCTURE
      STRUCTURE /SHIP/
      CHARACTER*4 NAME
      RECORD /POINT/ AT(2)
      UNION
      MAP
      INTEGER*4 WHOLE
      END MAP
      MAP
      INTEGER*2 LOW,HIGH
      END MAP
      END UNION
      END STRUCTURE
      RECORD /SHIP/ S(3),U
      S(2).NAME='ARGO'
      S(2).AT(2).X(2)=2.5
      S(2).WHOLE=3*65536+1
      U=S(2)
      IF(U.AT(1).N.EQ.7.AND.U.HIGH.GT.2) CALL MOVE(U.AT(2))
      WRITE(6,1) U.NAME(2:),U.AT(2).X(2),U.HIGH,S(3).AT(2).N
    1 FORMAT(1X,A,F4.1,2I2)
      END
      SUBROUTINE MOVE(P)
      STRUCTURE /POINT/
      INTEGER*2 N/7/,T
      REAL X(2)
      END STRUCTURE
      RECORD /POINT/ P
      P.X(2)=P.X(2)+P.N
      END
C> RGO 9.5 3 7
