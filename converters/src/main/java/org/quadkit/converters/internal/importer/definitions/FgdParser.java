package org.quadkit.converters.internal.importer.definitions;

import com.google.common.base.Ascii;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the FGD files of Hammer, J.A.C.K. and TrenchBroom, as far as classes and their models go. */
final class FgdParser {
    /** Descriptions are full of stray quotes, so definitions are told apart by how they begin. */
    private static final Pattern DIRECTIVE = Pattern.compile("(?m)(?:^|(?<=]))[ \\t]*+@(\\w++)");

    private static final Pattern NAME = Pattern.compile("\\s*+([^\\s:\\[\\]\"/]++)");
    /** {@code key(type) : "title" : default}. */
    private static final Pattern DEFAULT = Pattern.compile(
            "\\b(\\w++)\\s*+\\(\\w++\\)[ \\t\\w]{0,20}+:\\s*+\"[^\"\\n]*+\"\\s*+:[ \\t]*+(?:\"([^\"\\n]*+)\"|(-?[\\d.]++))");

    private static final Pattern COMMENT_LINE = Pattern.compile("(?m)^[ \\t]*+//.*+");

    private final DefinitionFile file;
    private final int start;
    private final String source;
    private final Cursor text;
    private final List<String> bases = new ArrayList<>();
    private final List<Expression> models = new ArrayList<>();

    private FgdParser(DefinitionFile file, int start, int end) {
        this.file = file;
        this.start = start;
        source = file.text.substring(start, end);
        text = new Cursor(source);
    }

    static void parse(DefinitionFile file) {
        Matcher next = DIRECTIVE.matcher(file.text);
        for (boolean found = next.find(); found; ) {
            String directive = Ascii.toLowerCase(next.group(1));
            int start = next.end();
            found = next.find();
            try {
                new FgdParser(file, start, found ? next.start() : file.text.length()).directive(directive);
            } catch (ParseException e) {
                file.fault(start, e);
            }
        }
    }

    private void directive(String directive) throws ParseException {
        switch (directive) {
            case "include" -> file.includes.add(text.wordOrString());
            case "baseclass" -> definition(ClassDefinition.Kind.BASE);
            case "solidclass" -> definition(ClassDefinition.Kind.BRUSH);
            default -> {
                if (directive.endsWith("class")) {
                    definition(ClassDefinition.Kind.POINT);
                }
            }
        }
    }

    private void definition(ClassDefinition.Kind kind) throws ParseException {
        while (!text.takes("=")) {
            String property = Ascii.toLowerCase(text.word());
            if (text.takes("(")) {
                arguments(property);
            }
        }
        text.peek();
        Matcher name = NAME.matcher(source).region(text.offset(), source.length());
        if (!name.lookingAt()) {
            throw text.failure("a class name is expected");
        }
        Map<String, String> defaults = new HashMap<>();
        DEFAULT.matcher(COMMENT_LINE.matcher(source.substring(name.end())).replaceAll(""))
                .results()
                .forEach(key -> defaults.put(
                        Ascii.toLowerCase(key.group(1)), Objects.requireNonNullElse(key.group(2), key.group(3))));
        file.classes.add(new ClassDefinition(Ascii.toLowerCase(name.group(1)), kind, bases, models, defaults));
    }

    /** An {@code iconsprite} is only for the editor, and is skipped like a colour or a size. */
    private void arguments(String property) throws ParseException {
        int open = text.offset();
        try {
            switch (property) {
                case "base" -> bases.addAll(baseNames(text));
                case "model" -> models.add(ModelProperty.ofModel(text));
                case "studio", "studioprop", "sprite" -> models.add(ModelProperty.ofStudio(text));
                default -> text.skipArguments();
            }
        } catch (ParseException e) {
            text.moveTo(open);
            text.skipArguments();
            file.fault(start, e);
        }
    }

    /** What follows {@code base(}, up to the closing parenthesis. */
    static List<String> baseNames(Cursor text) throws ParseException {
        List<String> names = new ArrayList<>();
        while (!text.takes(")")) {
            names.add(Ascii.toLowerCase(text.wordOrString()));
            text.takes(",");
        }
        return names;
    }
}
