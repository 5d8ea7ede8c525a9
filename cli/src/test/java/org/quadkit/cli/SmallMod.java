package org.quadkit.cli;

import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.filled;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.model;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Path;
import org.quadkit.converters.internal.quakec.QuakeC;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

/** A mod with code of its own, whose maps are a lit floor with the entities that a test names. */
final class SmallMod {
    private static final String CODE = """
            .float style, wait, state, delay;
            .string map;
            .void() th_die;
            .vector shut;
            void(string map) changelevel = #70;

            void() worldspawn = { precache_model("progs/thing.mdl"); lightstyle(0, "m"); };
            void() PutClientInServer = {
                self.classname = "player"; self.solid = 3; self.movetype = 3;
                setsize(self, '-16 -16 -24', '16 16 32');
                setorigin(self, '-300 -300 24');
            };
            void() brush = { self.solid = 4; self.movetype = 7; setmodel(self, self.model); setorigin(self, self.origin); };
            void(void() touched) zone = { self.solid = 1; self.touch = touched; setsize(self, '-8 -8 -8', '8 8 8'); };
            void(void() thought) later = { self.think = thought; self.nextthink = 1.2 + self.delay; };

            void(float speed, void() done) slide = { self.velocity_z = speed; self.think = done; self.nextthink = self.ltime + 1; };
            void() door_shut = { self.velocity_z = 0; self.state = 0; };
            void() door_return = { slide(-64, door_shut); };
            void() door_open = { self.velocity_z = 0; self.think = door_return; self.nextthink = self.ltime + self.wait; };
            void() door_use = {
                if (self.velocity_z) return;
                if (self.state) door_return(); else { self.state = 1; slide(64, door_open); }
            };
            void() func_door = { brush(); self.owner = self; self.wait = 3; self.use = door_use; self.touch = door_use; };

            void() turn = { self.avelocity_y = 45 - self.avelocity_y; self.nextthink = self.ltime + 9999; };
            void() func_rotating = { brush(); self.use = turn; if (!self.targetname) turn(); };
            void() appear = { setmodel(self, self.netname); };
            void() func_hidden = { self.netname = self.model; setmodel(self, self.model); self.model = ""; later(appear); };

            void() make = { local entity made = spawn(); setmodel(made, "progs/thing.mdl"); setorigin(made, self.origin); };
            void() misc_maker = { later(make); };
            void() misc_thing = { setmodel(self, "progs/thing.mdl"); };
            void() misc_corner = { misc_thing(); setorigin(self, self.mins); };
            void() next_skin = { self.skin = 1; };
            void() misc_skin = { misc_thing(); later(next_skin); };
            void() next_frame = { self.frame = 1; };
            void() misc_frame = { misc_thing(); later(next_frame); };
            void() wander = { setorigin(self, self.origin + '0 1 0' * (random() * 8 - 4)); self.nextthink = time + 0.1; };
            void() misc_wanderer = { misc_thing(); later(wander); };
            void() die = { make(); remove(self); };
            void() misc_target = { misc_thing(); self.solid = 2; self.takedamage = 1; self.th_die = die; setsize(self, '-8 -8 -8', '8 8 8'); };
            void() cry = { centerprint(other, "hit"); };
            void() trigger_coat = { self.solid = 2; self.takedamage = 1; self.th_die = cry; setsize(self, '-8 -8 0', '8 8 0.5'); };

            void() toggle = { self.state = !self.state; if (self.state) lightstyle(self.style, "m"); else lightstyle(self.style, "a"); };
            void() light = { lightstyle(self.style, "a"); self.use = toggle; if (self.delay) later(toggle); };
            void() fog = { stuffcmd(other, "fog 0.5 1 0 0\\n"); };
            void() trigger_fog = { zone(fog); };
            void() teleport = { setorigin(other, '100 200 24'); other.angles = '0 90 0'; other.fixangle = 1; };
            void() trigger_jump = { zone(teleport); };
            void() push = { other.velocity = '0 0 500'; };
            void() trigger_throw = { zone(push); };
            void() leave = { changelevel(self.map); };
            void() trigger_leave = { zone(leave); };
            """;

    private final Fixtures files;

    SmallMod(Path folder) throws IOException {
        files = new Fixtures(folder);
        files.greyPalette();
        files.put("progs/thing.mdl", Fixtures.mdl(0, Fixtures.skin(60), Fixtures.skin(200)));
        files.put("progs.dat", QuakeC.compile(CODE));
    }

    /**
     * Writes a map. An entity is its class, then keys and values, with commas for the spaces in a value. The model
     * {@code *1} is a bright square, and the floor has the light styles 0 and 32.
     */
    void map(String name, String... entities) throws IOException {
        var map = new QuakeMapBuilder()
                .texture("floor", 100)
                .texture("bright", 220)
                .texInfo(0)
                .face(new float[] {-64, -64, -64, 64, 64, 64, 64, -64}, 0, 0, 32)
                .texInfo(1)
                .square(0, 0)
                .light(filled(2 * 9 * 9, 60))
                .entity("classname", "worldspawn")
                .entity("classname", "info_player_start", "origin", "-300 -300 24");
        for (String entity : entities) {
            map.entity(Splitter.on(' ')
                    .splitToStream("classname " + entity)
                    .map(word -> word.replace(',', ' '))
                    .toArray(String[]::new));
        }
        byte[] brush = model(~1, -1, 0, 1, 1);
        files.put(
                "maps/" + name + ".bsp",
                map.lump("MODELS", model(0, 0, 1, 0, 1), brush, brush).build());
    }
}
