package org.quadkit.converters.internal.quakec;

/** Where the entity fields that the engine knows lie. A program's checksum vouches for this layout. */
final class Field {
    static final int MODEL_INDEX = 0;
    static final int ABS_MIN = 1;
    static final int ABS_MAX = 4;
    static final int LOCAL_TIME = 7;
    static final int MOVE_TYPE = 8;
    static final int SOLID = 9;
    static final int ORIGIN = 10;
    static final int VELOCITY = 16;
    static final int ANGLES = 19;
    static final int YAW = ANGLES + 1;
    static final int ANGULAR_VELOCITY = 22;
    static final int CLASS_NAME = 28;
    static final int MODEL = 29;
    static final int FRAME = 30;
    static final int SKIN = 31;
    static final int MINS = 33;
    static final int MAXS = 36;
    static final int SIZE = 39;
    static final int TOUCH = 42;
    static final int USE = 43;
    static final int THINK = 44;
    static final int BLOCKED = 45;
    static final int NEXT_THINK = 46;
    static final int GROUND_ENTITY = 47;
    static final int HEALTH = 48;
    static final int FIRST_AMMO = 54;
    static final int LAST_AMMO = 57;
    static final int ITEMS = 58;
    static final int TAKE_DAMAGE = 59;
    static final int CHAIN = 60;
    static final int ATTACK_BUTTON = 65;
    static final int FIX_ANGLE = 69;
    static final int VIEW_ANGLES = 70;
    static final int NET_NAME = 74;
    static final int ENEMY = 75;
    static final int FLAGS = 76;
    static final int COLOR_MAP = 77;
    static final int TEAM = 78;
    static final int ARMOR_VALUE = 82;
    static final int WATER_LEVEL = 83;
    static final int WATER_TYPE = 84;
    static final int IDEAL_YAW = 85;
    static final int YAW_SPEED = 86;
    static final int GOAL_ENTITY = 88;
    static final int SPAWN_FLAGS = 89;
    static final int TARGET_NAME = 91;
    static final int OWNER = 95;
    static final int COUNT = 105;

    /** Stands for a field that a program does not declare. */
    static final int ABSENT = -1;

    private Field() {}
}
