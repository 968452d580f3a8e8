      EXTERNAL FX,FY
      CALL PAPER(1)
      CALL GPSTOP(99)
      CALL PSPACE(.15,.9,.2,.8)
      CALL MAP(0.,10.,0.,100.)
      CALL GRAPHX(FY,2.,6.)
      CALL FRAME
      CALL GRAPHC(FY,3.)
      CALL FRAME
      CALL GRAPHC(FY,6.5)
      CALL FRAME
      CALL LINEF(FX,FY,1.,.5,3.2)
      CALL FRAME
      CALL LINEF(FX,FY,4.,-.1,2.4)
      CALL FRAME
      CALL GRAPHX(FY,12.,7.)
      CALL GREND
      END
      FUNCTION FX(T)
      FX=T*T/2.
      END
      FUNCTION FY(T)
      FY=50.+70.*SIN(T)
      END
