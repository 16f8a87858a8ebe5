total=0
printf 'lamp\t\t12\nrug\tdark red\t30\n' |
while IFS=$'\t' read -r item colour price; do
  total=$((total + price))
  echo $item costs $price
done
echo "total: $total"
