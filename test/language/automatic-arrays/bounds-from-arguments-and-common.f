      COMMON /SIZES/ M
      DIMENSION K(2)
      DATA K/-2,3/
      DO 10 M=1,3,2
   10 CALL TABLE(K,M+1)
      END
      SUBROUTINE TABLE(K,N)
      DIMENSION K(2), L(K(1):K(2),MAX(N,3),M-1:M), LAST(N)
      COMMON /SIZES/ M
      DO 10 I=K(1),K(2)
      DO 10 J=1,MAX(N,3)
      DO 10 J2=M-1,M
   10 L(I,J,J2)=100*I+10*J+J2
      DO 20 I=1,N
   20 LAST(I)=-I
      PRINT 1, L(K(1),1,M-1), L(0,2,M), L(K(2),3,M), LAST
      CALL FLAT(L,12*MAX(N,3))
    1 FORMAT(9I5)
      END
      SUBROUTINE FLAT(L,N)
      DIMENSION L(*)
      PRINT '(3I5)', L(2), L(7), L(N)
      END
C> -190   21  331   -1   -2
C>  -90 -180  331
C> -188   23  333   -1   -2   -3   -4
C>  -88 -178  343
