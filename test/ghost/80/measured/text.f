      CALL PAPER(1)
      CALL GPSTOP(99)
      CALL PSPACE(0.,1.,0.,1.)
      CALL MAP(0.,1.,0.,1.)
      CALL CTRMAG(12)
      CALL CTRFNT(1)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(2)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(3)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(4)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(11)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(12)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(13)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(14)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(15)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(16)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(17)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(18)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(19)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(20)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(21)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(22)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(23)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(24)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL PCSCEN(.5,.3,'0123456789 (a+b)=c, d.')
      CALL PCSEND(.9,.1,'The end?')
      CALL FRAME
      CALL CTRFNT(25)
      CALL PLOTCS(.03,.5,'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrs
     &tuvwxyz')
      CALL FRAME
      CALL CTRFNT(1)
      CALL CTRANG(30.)
      CALL PLOTCS(.3,.5,'LLLL')
      CALL CTRANG(90.)
      CALL TYPECS('LLL')
      CALL CTRANG(0.)
      CALL FRAME
      CALL CTRSLP(.5)
      CALL PLOTCS(.3,.5,'LLLL')
      CALL HSPACE(3)
      CALL TCSCEN('TTTTT')
      CALL LINEFD(2)
      CALL TCSEND('EEE')
      CALL CTRORI(0.)
      CALL FRAME
      CALL CTRSIZ(.014)
      CALL CSPACE(.2,.4,.3,.4)
      CALL PLACE(3,2)
      CALL TYPECS('HELLO THERE HELLO THERE HELLO')
      CALL CRETRN
      CALL HLINFD(2)
      CALL TYPECS('L')
      CALL FRAME
      CALL PLOTCS(.35,.35,'LLLLLLLLLLLL')
      CALL PLOTCS(.3,.2,'LLL')
      CALL CSPACE(0.,0.,0.,0.)
      CALL FRAME
      CALL WINDOW(0.,.497,0.,1.)
      CALL WINCHR(1)
      CALL MASK(.4,.45,0.,1.)
      CALL MSKCHR(1)
      CALL PLOTCS(.3,.5,'EEEEEEEEEEEEEEEEEEEEEEE')
      CALL WINCHR(0)
      CALL MSKCHR(0)
      CALL FRAME
      CALL SWICHR(36,37)
      CALL PLOTST(.3,.5,'!$SP$L$NO FO13$H%72%#')
      CALL GREND
      END
