package org.quadkit.converters.internal.importer.definitions;

import com.google.common.base.Ascii;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadkit.converters.internal.importer.definitions.ClassDefinition.Kind;

/** Reads Radiant's definitions: the {@code QUAKED} comments of a {@code .def}, and the XML of an {@code .ent}. */
final class RadiantParser {
    private static final Pattern QUAKED = Pattern.compile("/\\*[ \\t]*+QUAKED[ \\t]++([^\\s(*]++)");
    /** After the name: a colour, and for a point class its box. */
    private static final Pattern COLOR_AND_BOX = Pattern.compile("[ \\t]*+(\\([^)\\n]*+\\))?[ \\t]*+(\\()?.*+");

    private static final Pattern ELEMENT = Pattern.compile("<(point|group)\\s");
    private static final Pattern XML_COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|\\z)");
    private static final Pattern NAME = Pattern.compile("\\bname\\s*+=\\s*+[\"']([^\"'<>]++)[\"']");
    /** Authors rename the key when their editor cannot read the game's model. */
    private static final Pattern MODEL = Pattern.compile("\\bmodel(?:disabled)?\\s*+=\\s*+[\"']([^\"'\\n]++)[\"']");

    private RadiantParser() {}

    static void parseComments(DefinitionFile file) {
        Matcher next = QUAKED.matcher(file.text);
        for (boolean found = next.find(); found; ) {
            String name = Ascii.toLowerCase(next.group(1));
            int start = next.end();
            found = next.find();
            String rest = file.text.substring(start, found ? next.start() : file.text.length());
            int end = rest.indexOf("*/");
            comment(file, name, start, end < 0 ? rest : rest.substring(0, end));
        }
    }

    private static void comment(DefinitionFile file, String name, int start, String body) {
        Matcher head = COLOR_AND_BOX.matcher(body);
        Kind kind = !head.lookingAt() || head.group(1) == null
                ? Kind.BASE
                : head.group(2) == null ? Kind.BRUSH : Kind.POINT;
        List<String> bases = new ArrayList<>();
        List<Expression> models = new ArrayList<>();
        var text = new Cursor(body);
        text.moveTo(head.end());
        try {
            if (text.takes("{")) {
                properties(text, bases, models);
            }
        } catch (ParseException e) {
            file.fault(start, e);
        }
        models.addAll(namedModel(body));
        file.classes.add(new ClassDefinition(name, kind, bases, models, Map.of()));
    }

    /** The block that TrenchBroom adds. A later model is a special case of an earlier one. */
    private static void properties(Cursor text, List<String> bases, List<Expression> models) throws ParseException {
        while (!text.takes("}")) {
            String property = text.word();
            if (text.seesString()) {
                // The key of a choice.
                text.wordOrString();
            }
            text.expect("(");
            switch (property) {
                case "model" -> models.add(0, ModelProperty.ofModel(text));
                case "base" -> bases.addAll(FgdParser.baseNames(text));
                default -> text.skipArguments();
            }
            text.takes(";");
        }
    }

    /** Not by an XML parser: these files are written by hand, and many are not well-formed. */
    static void parseXml(DefinitionFile file) {
        String text = XML_COMMENT.matcher(file.text).replaceAll("");
        Matcher next = ELEMENT.matcher(text);
        for (boolean found = next.find(); found; ) {
            Kind kind = next.group(1).equals("point") ? Kind.POINT : Kind.BRUSH;
            int start = next.end();
            found = next.find();
            String body = text.substring(start, found ? next.start() : text.length());
            Matcher name = NAME.matcher(body).region(0, Math.max(0, body.indexOf('>')));
            if (name.find()) {
                file.classes.add(new ClassDefinition(
                        Ascii.toLowerCase(name.group(1)), kind, List.of(), namedModel(body), Map.of()));
            }
        }
    }

    private static List<Expression> namedModel(String body) {
        return MODEL.matcher(body)
                .results()
                .map(model -> model.group(1))
                .limit(1)
                .<Expression>map(path -> keys -> path)
                .toList();
    }
}
