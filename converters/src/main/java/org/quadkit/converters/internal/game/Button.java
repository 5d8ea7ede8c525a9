package org.quadkit.converters.internal.game;

/** A button, which fires its targets when it is all the way in, and shows its alternate textures while it is. */
public class Button extends BinaryMover {
    private final Door.Opener opener;
    private final double waitSeconds;

    /** {@code waitSeconds} is how long it stays in; negative for ever. */
    public Button(Level level, EntitySpec spec, Stroke stroke, Door.Opener opener, double waitSeconds) {
        super(level, spec, stroke);
        this.opener = opener;
        this.waitSeconds = waitSeconds;
    }

    @Override
    protected void use(UseType type) {
        if (!isOut()) {
            goOut();
        }
    }

    @Override
    protected void reachedEnd() {
        setFrame(1);
        if (waitSeconds >= 0) {
            think(waitSeconds, this::release);
        }
        fireTargets();
    }

    protected final void release() {
        setFrame(0);
        goBack();
    }

    @Override
    protected void bumped() {
        if (opener == Door.Opener.CONTACT) {
            use(UseType.TOGGLE);
        }
    }

    /** A hand reaches what a body could press. */
    @Override
    protected boolean isOperable() {
        return opener != Door.Opener.NOTHING && !isOut();
    }

    @Override
    protected void operate() {
        use(UseType.TOGGLE);
    }
}
