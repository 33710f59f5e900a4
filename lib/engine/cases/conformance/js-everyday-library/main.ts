export async function main() {
  console.log(
    (1234.5678).toFixed(2),
    (255).toString(16),
    "a".padStart(3, "."),
    "b".localeCompare("A"),
    (1234567).toLocaleString("en-US"),
  );
  console.log(["pear", "Apple", "fig", "Banana"].sort((a, b) => a.localeCompare(b)).join());
  console.log([3, 1].toSorted().join(), new Date(86_400_000).toISOString());
  console.info("info");
}
