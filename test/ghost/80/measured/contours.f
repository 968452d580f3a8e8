      CHARACTER*4 LB(4)
      DATA LB/'AB','CDE',' F','GHIJ'/
      REAL Z(8,7),H(4),XG(8),YG(7)
      INTEGER KC(6),MC(7,6)
      DATA H/.2,.4,.6,.8/,KC/2,3,4,6,7,8/
      DATA XG/0.,.1,.25,.3,.5,.7,.9,1./,YG/0.,.2,.3,.5,.6,.85,1./
      DO I=1,8
      DO J=1,7
      Z(I,J)=EXP(-((I-3)**2+(J-3)**2)/4.)+.7*EXP(-((I-6.5)**2+(J-5)**2)/
     &2.)
      IF(I.LT.8.AND.J.LT.7)MC(I,J)=2+MOD(I+2*J,7)
      ENDDO
      ENDDO
      CALL PAPER(1)
      CALL GPSTOP(99)
      CALL PSPACE(.15,.9,.15,.9)
      CALL CONTRL(Z,1,8,8,1,7,7,H,1,4)
      CALL FRAME
      CALL CONTRA(Z,1,8,8,1,7,7,H,1,4)
      CALL FRAME
      CALL CONTIL(Z,1,8,8,1,7,7,H,2,4,XG,YG)
      CALL FRAME
      CALL CONTIA(Z,1,8,8,1,7,7,H,1,4,XG,YG)
      CALL FRAME
      CALL CONOTA(34)
      CALL CONTRL(Z,2,7,8,2,6,7,H,1,4)
      CALL FRAME
      CALL CONOTA(1)
      CALL CONLBL(LB,4)
      CALL CONTRL(Z,1,8,8,1,5,7,H,1,4)
      CALL FRAME
      CALL CONLBL(LB,0)
      CALL LSTCOL(KC,6)
      CALL CONTRF(Z,1,8,8,1,7,7,H,1,4)
      CALL FRAME
      CALL CONTIF(Z,1,8,8,1,7,7,H,1,4,XG,YG)
      CALL FRAME
      DO I=1,8
      DO J=1,7
      Z(I,J)=.9*SIN(I*1.3)*COS(J*1.1)+.3
      ENDDO
      ENDDO
      CALL CONTRA(Z,1,8,8,1,7,7,H,1,4)
      CALL FRAME
      CALL MAP(1.,0.,2.,0.)
      CALL CONTRL(Z,1,8,8,1,7,7,H,1,1)
      CALL FRAME
      CALL WINDOW(.2,.7,.5,1.5)
      CALL CONTRL(Z,1,8,8,1,7,7,H,1,1)
      CALL FRAME
      CALL MAP(0.,1.,0.,2.)
      CALL WINDOW(.7,.2,.5,1.5)
      CALL CONTRL(Z,1,8,8,1,7,7,H,1,1)
      CALL FRAME
      KC(1)=-1
      KC(2)=-4
      CALL CONTRF(Z,1,8,8,1,7,7,H,1,1)
      CALL GREND
      END
