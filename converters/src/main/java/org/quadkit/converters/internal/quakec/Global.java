package org.quadkit.converters.internal.quakec;

/** Where the global variables that the engine knows lie. A program's checksum vouches for this layout. */
final class Global {
    static final int RETURN = 1;
    static final int FIRST_PARAMETER = 4;
    static final int PARAMETER_WORDS = 3;
    static final int MAX_PARAMETERS = 8;
    static final int SELF = 28;
    static final int OTHER = 29;
    static final int TIME = 31;
    static final int FRAME_TIME = 32;
    static final int FORCE_RETOUCH = 33;
    static final int MAP_NAME = 34;
    static final int DEATHMATCH = 35;
    static final int COOP = 36;
    static final int FORWARD = 59;
    static final int UP = 62;
    static final int RIGHT = 65;
    static final int TRACE_ALL_SOLID = 68;
    static final int TRACE_START_SOLID = 69;
    static final int TRACE_FRACTION = 70;
    static final int TRACE_END = 71;
    static final int TRACE_NORMAL = 74;
    static final int TRACE_DISTANCE = 77;
    static final int TRACE_ENTITY = 78;
    static final int TRACE_IN_OPEN = 79;
    static final int TRACE_IN_WATER = 80;
    static final int START_FRAME = 83;
    static final int PLAYER_PRE_THINK = 84;
    static final int PLAYER_POST_THINK = 85;
    static final int CLIENT_CONNECT = 87;
    static final int PUT_CLIENT_IN_SERVER = 88;
    static final int SET_NEW_PARMS = 90;
    static final int COUNT = 92;

    private Global() {}

    static int parameter(int number) {
        return FIRST_PARAMETER + PARAMETER_WORDS * number;
    }
}
