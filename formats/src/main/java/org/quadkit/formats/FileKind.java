package org.quadkit.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.quadkit.formats.internal.tar.TarHeader;

/**
 * What a file is, by its content. Besides the formats that Quadkit reads, it recognises unsupported formats of related
 * engines, which are easily mistaken for them. Later versions may add constants.
 */
public enum FileKind {
    // The first match counts, so a family's catch-all follows its known versions.
    /** BSP29, BSP2 or 2PSB. */
    QUAKE_MAP(Family.MAP, "a Quake map", "\\x1d\\x00{3}|BSP2|2PSB"),
    /** BSP30. */
    HALF_LIFE_MAP(Family.MAP, "a Half-Life map", "\\x1e\\x00{3}"),
    /** IBSP38 or QBSP. */
    QUAKE2_MAP(Family.MAP, "a Quake II map", "IBSP\\x26\\x00{3}|QBSP"),
    /** IBSP46. */
    QUAKE3_MAP(Family.MAP, "a Quake III map", "IBSP\\x2e\\x00{3}"),
    /** The coloured light of a Quake map. */
    LIT(Family.LIGHT, "the coloured light (.lit) of a Quake map", "QLIT"),
    /** A Quake model. */
    MDL(Family.MODEL, "a Quake model", "IDPO"),
    /** A Quake II model. */
    MD2(Family.MODEL, "a Quake II model", "IDP2"),
    /** A Quake III model. */
    MD3(Family.MODEL, "a Quake III model", "IDP3"),
    /** Of Quake or Half-Life. */
    SPR(Family.MODEL, "a sprite", "IDSP"),
    /** A Quake II sprite. */
    SP2(Family.MODEL, "a Quake II sprite", "IDS2"),
    /** The archive of Quake, Quake II and Half-Life. */
    PAK(Family.ARCHIVE, "a PAK archive", "PACK"),
    /** Also PK3. */
    ZIP(Family.ARCHIVE, "a ZIP or PK3 archive", "PK(?:[\\x01-\\x08]{2}|00)"),
    /** Quake's archive of textures and pictures. */
    WAD2(Family.ARCHIVE, "a Quake texture WAD", "WAD2"),
    /** Half-Life's archive of textures and pictures. */
    WAD3(Family.ARCHIVE, "a Half-Life texture WAD", "WAD3"),
    /** A 7z archive. */
    SEVEN_ZIP(Family.ARCHIVE, "a 7z archive", "7z\\xbc\\xaf"),
    /** A tar that is not compressed. */
    TAR(Family.ARCHIVE, "a tar archive", ".{257}ustar"),
    /** A tar or a single file, compressed by gzip. */
    GZIP(Family.ARCHIVE, "a gzip file", "\\x1f\\x8b\\x08"),
    /** A tar or a single file, compressed by bzip2. */
    BZIP2(Family.ARCHIVE, "a bzip2 file", "BZh[1-9]"),
    /** A tar or a single file, compressed by xz. */
    XZ(Family.ARCHIVE, "an xz file", "\\xfd7zXZ"),
    /** A PNG picture. */
    PNG(Family.PICTURE, "a PNG picture", "\\x89PNG"),
    /** A JPEG picture. */
    JPEG(Family.PICTURE, "a JPEG picture", "\\xff\\xd8\\xff"),
    /** A Windows bitmap. */
    BMP(Family.PICTURE, "a BMP picture", "BM.{12}[\\x0c-\\x7c]\\x00{3}"),
    /** A PCX picture. */
    PCX(Family.PICTURE, "a PCX picture", "\\x0a[\\x00-\\x05][\\x00\\x01][\\x01\\x02\\x04\\x08]"),
    /** A WAV sound. */
    WAV(Family.SOUND, "a WAV sound", "RIFF.{4}WAVE"),
    /** An Ogg sound. */
    OGG(Family.SOUND, "an Ogg sound", "OggS"),
    /** IBSP47, which Wolfenstein has too. */
    QUAKE_LIVE_MAP(Family.RELATIVE, "a Quake Live or Wolfenstein map", "IBSP\\x2f\\x00{3}"),
    /** IBSP of any other version. */
    OTHER_IBSP_MAP(Family.RELATIVE, "an IBSP map of a version other than 38 and 46", "IBSP.{4}"),
    /** VBSP. */
    SOURCE_MAP(Family.RELATIVE, "a Source engine map", "VBSP"),
    /** RBSP, of Jedi Knight and Soldier of Fortune II. */
    RAVEN_MAP(Family.RELATIVE, "a Raven (Jedi Knight, Soldier of Fortune II) map", "RBSP"),
    /** FBSP, of Warsow. */
    QFUSION_MAP(Family.RELATIVE, "a Qfusion (Warsow) map", "FBSP"),
    /** A map of the re-release's Quake 64. */
    QUAKE64_MAP(Family.RELATIVE, "a Quake 64 map", " 46Q"),
    /** An IWAD or PWAD. */
    DOOM_WAD(Family.RELATIVE, "a Doom WAD", "[IP]WAD"),
    /** A Half-Life model: version 10. */
    STUDIO_MODEL(Family.RELATIVE, "a Half-Life studio model", "IDS[TQ]\\x0a\\x00{3}"),
    /** A studio model of any other version. */
    SOURCE_MODEL(Family.RELATIVE, "a Half-Life or Source studio model", "IDS[TQ]"),
    /** A model of Hexen II's mission pack. */
    HEXEN2_MODEL(Family.RELATIVE, "a Hexen II mission pack model", "RAPO"),
    /** IQM, MDR or MD5. */
    SKELETAL_MODEL(Family.RELATIVE, "a skeletal (IQM, MDR or MD5) model", "INTERQUAKEMODEL|RDM5|MD5Version"),
    /** The archive of the Source engine. */
    VPK(Family.RELATIVE, "a Source engine VPK archive", "\\x34\\x12\\xaa\\x55"),
    /** A RAR archive. */
    RAR(Family.RELATIVE, "a RAR archive", "Rar!"),
    /** LHA, which is also called LZH. */
    LHA(Family.RELATIVE, "an LHA archive", "..-l[hz][0-9ds]-"),
    /** ARJ, ACE, CAB, InstallShield, StuffIt, Dzip or Zstandard. */
    OTHER_ARCHIVE(
            Family.RELATIVE,
            "an ARJ, ACE, CAB, StuffIt, Dzip or Zstandard archive",
            "\\x60\\xea.{4}[\\x00-\\x0b]{2}.{2}\\x02|.{7}\\*\\*ACE\\*\\*|MSCF\\x00{4}|ISc\\(|SIT!|StuffIt \\(c\\)"
                    + "|DZ[\\x01\\x02][\\x00-\\x09]|\\x28\\xb5\\x2f\\xfd"),
    /** An editor's {@code .map} that begins with the usual comment. */
    MAP_SOURCE(Family.RELATIVE, "an editor's map source, not yet compiled", "// Game:|// entity 0"),
    /** What Git LFS leaves in place of a file. */
    LFS_POINTER(Family.RELATIVE, "a Git LFS pointer, which stands for a file not yet fetched", "version https://git"),
    /** HTML, as a failed download leaves. */
    WEB_PAGE(Family.RELATIVE, "a web page, perhaps from a failed download", "\\s*(?i:<!doctype html|<html)"),
    /** Nothing above. TGA, WAL and LMP pictures and text files have no signature, so they are of this kind too. */
    UNKNOWN(Family.UNKNOWN, "no file that Quadkit knows", "");

    /** How many of a file's first bytes {@link #of} looks at. */
    public static final int START_SIZE = 512;

    /** What files of a kind are for. */
    public enum Family {
        /** Compiled maps. */
        MAP,
        /** A map's light, in a file of its own. */
        LIGHT,
        /** Models and sprites. */
        MODEL,
        /** All that {@code Archive.open} reads. */
        ARCHIVE,
        /** The pictures that have a signature. */
        PICTURE,
        /** Sounds, which are recognised but not decoded. */
        SOUND,
        /**
         * An unsupported format: recognised, but not read. A later version may read one, and so move it to another
         * family.
         */
        RELATIVE,
        /** Everything else. */
        UNKNOWN
    }

    private final Family family;
    private final String description;
    private final Pattern signature;

    FileKind(Family family, String description, String signature) {
        this.family = family;
        this.description = description;
        this.signature = Pattern.compile(signature, Pattern.DOTALL);
    }

    /** The kind of the file that begins with {@code start}: its first {@link #START_SIZE} bytes, or all of it. */
    public static FileKind of(byte[] start) {
        // Test for tar first: it starts with a file name, which could look like any signature, and V7 tars have no
        // magic number.
        if (new TarHeader(start).isValid()) {
            return TAR;
        }
        String text = new String(start, 0, Math.min(start.length, START_SIZE), ISO_8859_1);
        return Arrays.stream(values())
                .filter(kind -> kind.signature.matcher(text).lookingAt())
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** What files of this kind are for. */
    public Family family() {
        return family;
    }

    /** In words, with an article: "a Quake II map". */
    public String description() {
        return description;
    }
}
