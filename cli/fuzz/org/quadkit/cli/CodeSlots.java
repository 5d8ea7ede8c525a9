package org.quadkit.cli;

import com.google.common.base.Verify;
import java.util.List;
import org.joml.Vector3f;
import org.quadkit.converters.internal.quakec.EntityState;
import org.quadkit.converters.internal.quakec.GameCode;
import org.quadkit.converters.internal.quakec.Player;
import org.quadkit.converters.internal.quakec.SampleGame;
import org.quadkit.converters.internal.quakec.Server;
import org.quadkit.converters.internal.quakec.TestRoom;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.FormatException;

/** Inputs that are a {@code progs.dat}, which spawns a small map and runs it with a player about. */
final class CodeSlots {
    private static final int FRAMES = 3;

    private CodeSlots() {}

    static List<Slot> programs() {
        byte[] map = SampleGame.map();
        return SampleGame.programs().stream()
                .map(seed -> new Slot(seed, progs -> play(progs, map)))
                .toList();
    }

    private static void play(byte[] progs, byte[] map) throws FormatException {
        GameCode code = TestRoom.code(progs, map, Match.USUAL);
        Server server = code.settle().server();
        Player player = server.player();
        var down = new Vector3f(0, 0, -1);
        for (int frame = 0; frame < FRAMES; frame++) {
            var eye = new Vector3f(20, 50 * frame, 50);
            player.moveTo(eye, down);
            player.operate(eye, down);
            player.bump(3 + frame);
            player.block(3 + frame);
            player.activateAll();
            server.runFrame();
            server.takeEvents();
            for (EntityState entity : server.snapshot().entities()) {
                EntityState.Pose pose = entity.motion().at((server.frames() - 0.5) * Server.FRAME_SECONDS);
                Verify.verify(pose.origin().isFinite() && pose.angles().isFinite(), "an entity is somewhere");
            }
        }
        Verify.verify(server.log().hasFailed() == server.failure().isPresent(), "a failure is logged");
    }
}
