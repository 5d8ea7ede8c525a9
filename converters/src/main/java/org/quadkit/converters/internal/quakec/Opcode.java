package org.quadkit.converters.internal.quakec;

/** The instructions of version 6. A suffix is the operands' type: float, vector, string, entity, field or function. */
final class Opcode {
    static final int DONE = 0;
    static final int MUL_F = 1;
    static final int MUL_V = 2;
    static final int MUL_FV = 3;
    static final int MUL_VF = 4;
    static final int DIV_F = 5;
    static final int ADD_F = 6;
    static final int ADD_V = 7;
    static final int SUB_F = 8;
    static final int SUB_V = 9;
    static final int EQ_F = 10;
    static final int EQ_V = 11;
    static final int EQ_S = 12;
    static final int EQ_E = 13;
    static final int EQ_FNC = 14;
    static final int NE_F = 15;
    static final int NE_V = 16;
    static final int NE_S = 17;
    static final int NE_E = 18;
    static final int NE_FNC = 19;
    static final int LE = 20;
    static final int GE = 21;
    static final int LT = 22;
    static final int GT = 23;
    static final int LOAD_F = 24;
    static final int LOAD_V = 25;
    static final int LOAD_S = 26;
    static final int LOAD_ENT = 27;
    static final int LOAD_FLD = 28;
    static final int LOAD_FNC = 29;
    static final int ADDRESS = 30;
    static final int STORE_F = 31;
    static final int STORE_V = 32;
    static final int STORE_S = 33;
    static final int STORE_ENT = 34;
    static final int STORE_FLD = 35;
    static final int STORE_FNC = 36;
    static final int STOREP_F = 37;
    static final int STOREP_V = 38;
    static final int STOREP_S = 39;
    static final int STOREP_ENT = 40;
    static final int STOREP_FLD = 41;
    static final int STOREP_FNC = 42;
    static final int RETURN = 43;
    static final int NOT_F = 44;
    static final int NOT_V = 45;
    static final int NOT_S = 46;
    static final int NOT_ENT = 47;
    static final int NOT_FNC = 48;
    static final int IF = 49;
    static final int IFNOT = 50;
    static final int CALL0 = 51;
    static final int CALL8 = 59;
    static final int STATE = 60;
    static final int GOTO = 61;
    static final int AND = 62;
    static final int OR = 63;
    static final int BITAND = 64;
    static final int BITOR = 65;

    private Opcode() {}
}
