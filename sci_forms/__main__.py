from sci_forms.cli import main

if __name__ == "__main__":
    main()
