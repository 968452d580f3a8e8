      CONTINUE                                                          MAIN0010
      CONTINUE                                                          MAIN0020      STOP
      END                                                               MAIN0040
C! 2:81 warning: a second card seems to begin here
