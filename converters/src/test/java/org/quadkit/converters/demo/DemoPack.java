package org.quadkit.converters.demo;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes the demo's pack; {@code scripts/make-demo} runs it. */
public final class DemoPack {
    static final String MAP = "maps/demo.bsp";
    static final String SCRIPT = "scripts/demo.shader";

    private DemoPack() {}

    /** Takes the path of the pack and the number of paths a lightmap sample. */
    public static void main(String[] arguments) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();

        files.put(SCRIPT, Materials.script().getBytes(US_ASCII));
        for (Map.Entry<String, BufferedImage> picture : Materials.pictures().entrySet()) {
            files.put(picture.getKey(), encode(picture.getKey(), picture.getValue()));
        }
        files.put(MAP, Courtyard.layOut().bake(Integer.parseInt(arguments[1]), files));
        Path partial = Files.write(Path.of(arguments[0] + ".part"), zip(files));
        Files.move(partial, Path.of(arguments[0]), REPLACE_EXISTING);
    }

    private static byte[] encode(String path, BufferedImage picture) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersBySuffix(path.substring(path.length() - 3))
                .next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        if (settings instanceof JPEGImageWriteParam jpeg) {
            jpeg.setOptimizeHuffmanTables(true);
            // A smooth sky shows the blocks of a JPEG sooner than stone does.
            jpeg.setCompressionQuality(path.startsWith("env/") ? 0.89f : 0.78f);
        } else {
            settings.setCompressionQuality(0);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(picture, null, null), settings);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_COMPRESSION);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2026, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
