package org.quadkit.converters.internal.quakec;

import java.util.List;

/** A small game and its map, to be damaged. Each of its programs leads into another part of the server. */
public final class SampleGame {
    private static final String PLAYER = """
            .float wait, state, style, alpha, scale, gravity; .void() th_stand, th_die;
            entity activator; float intermission_running; string nextmap;
            void() PutClientInServer = { self.solid = 3; setsize(self, '-16 -16 -24', '16 16 32'); setorigin(self, '0 0 40'); };
            void() worldspawn = { precache_model("progs/a.mdl"); precache_sound("a.wav"); lightstyle(32, "az"); };
            """;
    private static final String MOVERS = """
            void() turn = { self.velocity = '0 0 0' - self.velocity; self.nextthink = self.ltime + 0.4; };
            void() func_door = {
                self.solid = 4; self.movetype = 7; setmodel(self, self.model); self.velocity = '9 0 90';
                self.avelocity = '0 9 0'; self.think = self.blocked = self.use = self.touch = turn; turn();
            };
            void() send = { setorigin(other, '99 0 90'); other.velocity = '0 0 300'; centerprint(other, "a"); };
            void() trigger = { self.solid = 1; setmodel(self, self.model); self.model = ""; self.touch = send; };
            void() thing = {
                setmodel(self, "progs/a.mdl"); self.movetype = 10; self.solid = 2; self.velocity = '400 0 99' * random();
                self.takedamage = 1; self.alpha = self.scale = 0.5; self.th_die = turn;
            };
            """;
    private static final String MONSTERS = """
            void(float step) movetogoal = #67; void(vector a, vector b, float kind, entity e) traceline = #16;
            entity(vector at, float radius) findradius = #22; entity(entity a, entity b) copyentity = #400;
            void() walk2;
            void() walk1 = [0, walk2] { movetogoal(20); traceline(self.origin, '300 9 9', 2, self); };
            void() walk2 = [1, walk1] { walkmove(90, 8); self.goalentity = findradius(self.origin, 200); };
            void() thing = {
                setmodel(self, "progs/a.mdl"); setsize(self, '-16 -16 -24', '16 16 32'); self.movetype = 4; self.solid = 3;
                self.flags = 32; self.yaw_speed = 20; self.th_stand = walk1; droptofloor(); walk1();
                makestatic(copyentity(self, spawn()));
            };
            void() func_door = { self.solid = 4; self.movetype = 7; setmodel(self, self.model); };
            void() trigger = { remove(find(world, classname, "none")); objerror("a"); };
            """;
    private static final String TEXTS = """
            string(string a, ...) sprintf = #627; string(string a, ...) strcat = #115; string(string a) strzone = #118;
            void(string a) strunzone = #119; float(string a) tokenize = #441; string(float n) argv = #442;
            string(string a, float from, float count) substring = #116; vector(string a) stov = #117;
            string(string a, string b, string c) strreplace = #484; void(float to, float value) WriteByte = #52;
            void(string name, string value) cvar_set = #72;
            void() speak = {
                self.message = strzone(sprintf("%5.2f %-3s %v %g %c", time, "a", self.origin, 0.5, 65));
                tokenize(strreplace("a", "bb", self.message));
                stuffcmd(self, strcat("fog ", argv(0), " 1 0 0;sky ", substring(vtos(stov("1 2 3")), 1, -2), "\\n"));
                cvar_set("r_wateralpha", ftos(time)); WriteByte(0, 26); WriteByte(0, 65); WriteByte(0, 0);
                strunzone(self.message); self.nextthink = time + 0.5;
            };
            void() thing = { setmodel(self, "progs/a.mdl"); self.think = speak; speak(); };
            void() func_door = { setmodel(self, self.model); };
            void() trigger = { intermission_running = 1; nextmap = "b"; };
            """;

    private SampleGame() {}

    public static List<byte[]> programs() {
        return List.of(
                QuakeC.compile(PLAYER + MOVERS), QuakeC.compile(PLAYER + MONSTERS), QuakeC.compile(PLAYER + TEXTS));
    }

    public static byte[] map() {
        return TestRoom.map(
                "classname|info_player_start|origin|-40 8 60",
                "classname|func_door|model|*1|origin|0 0 8",
                "classname|trigger|model|*1|origin|0 100 0",
                "classname|thing|origin|20 0 70|angle|90|message|a\\nb");
    }
}
