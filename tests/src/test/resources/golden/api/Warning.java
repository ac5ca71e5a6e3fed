package elea.api;

public record Warning(String code, String message) {}
