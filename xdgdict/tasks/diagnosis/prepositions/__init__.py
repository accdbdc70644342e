"""English preposition errors, by the error case frames of Nagata, Vilenius and Whittaker."""
