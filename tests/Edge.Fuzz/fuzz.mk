.PHONY: fuzz

fuzz: ## Fuzz the parsers with afl++: [TARGET=name] [SECONDS=90] each
	@bash tests/Edge.Fuzz/fuzz.sh "$(or $(SECONDS),90)" $(TARGET)
