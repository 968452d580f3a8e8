C     EVERY CARD IS NUMBERED                                            00000010
      N=12                                                              00000020
     1+30                                                               00000030
                                                                        00000040
      M=                                                               500000050
      WRITE(6,10) N,M                                                   00000060
   10 FORMAT(1X,2I3)                                                    00000070
      STOP                                                              00000080
      END                                                               00000090
C>  42  5
