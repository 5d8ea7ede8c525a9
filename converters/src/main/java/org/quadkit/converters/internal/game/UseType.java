package org.quadkit.converters.internal.game;

/** What firing asks of a target. Only Half-Life's entities tell these apart. */
public enum UseType {
    TOGGLE,
    ON,
    OFF;

    /** The state that something which {@code isOn} is to have. */
    public boolean applyTo(boolean isOn) {
        return this == TOGGLE ? !isOn : this == ON;
    }
}
