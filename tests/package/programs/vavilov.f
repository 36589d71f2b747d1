C     CERNLIB's Vavilov routines, as old programs call them.
      PROGRAM VAV
      PRINT *, VAVDEN(1.0), VVIDEN(1.0)
      CALL VAVSET(0.01, 0.0, 1)
      CALL VVISET(0.119, 0.0, 1, XL, XU)
      PRINT *, VAVDEN(1.5), VAVDIS(1.5), VAVRND(VAVDIS(1.5))
      PRINT *, VAVRAN(0.119, 0.0, 0.95), VVIDIS(7.52), VVIDEN(1.5)
      PRINT *, VVIDIS(XL), VVIDIS(XU), DENLAN(1.5)
      PRINT *, VVIDEN(XL - .01), VVIDEN(XU + .01)
      PRINT *, VVIDIS(XL - .01), VVIDIS(XU + .01)
      CALL VAVSET(0.119, 0.0, 1)
      PRINT *, VAVRND(0.95)
      CALL VAVSET(0.01, 2.0, 1)
      PRINT *, VAVDEN(1.5), VVIDEN(1.5)
      END
